// A settings form, with validation and a confirm dialog.
//   deno run examples/settings.ts
import { print } from "@mullion/term/core";
import { table } from "@mullion/term/tables";
import {
  anchored,
  app,
  checkbox,
  comboBox,
  form,
  input,
  radioGroup,
  textArea,
} from "@mullion/term/widgets";

const settings = form({
  name: input({ label: "Service", required: true, placeholder: "billing-api" }),
  port: input({ label: "Port", validate: "integer", min: 1, max: 65535, value: 8080 }),
  token: input({
    label: "Token",
    mask: true,
    validate: (text) => text.length >= 8 || "Needs 8 characters or more",
  }),
  region: comboBox(["eu-west", "us-east", "ap-south", "sa-east"], { label: "Region" }),
  logs: radioGroup(["error", "info", "debug"], {
    label: "Logs",
    layout: "horizontal",
    value: "info",
  }),
  tls: checkbox("Serve over TLS", { value: true }),
  notes: textArea({ label: "Notes", height: 5, placeholder: "For whoever is on call" }),
}, {
  title: "Settings",
  submitButton: "Save",
  cancelButton: "Discard",
  validate: ({ port, tls }) => ({ port: !tls || port !== 80 || "Port 80 is for plain HTTP" }),
});

const ui = app<typeof settings.value>(
  anchored([{ content: settings, center: 0, middle: 0 }]),
  { mouse: true, confirmQuit: "Discard the changes?" },
);
settings.on("submit", async (values) => {
  if (await ui.confirm(`Save the settings of ${values.name}?`, { title: "Save" })) ui.exit(values);
});
settings.on("cancel", async () => {
  if (await ui.confirm("Discard the changes?", { value: false })) ui.exit();
});

const saved = await ui.run();
print(
  saved
    ? table({ ...saved, token: "(hidden)" }, { header: ["Setting", "Value"] })
    : "Nothing saved",
);
