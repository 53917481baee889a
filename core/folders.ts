// What other folders may use to look around in the file system.
export { type Folders, type PathState, systemFolders } from "./runtime/folders.ts";
