import "@fontsource-variable/inter";
import "./theme.css";
import { createRoot } from "react-dom/client";
import { watchRoad } from "./road/watchRoad";
import { App } from "./shell/App";
import { firstScreenDrawn } from "./shell/deferred";
import { watchPreferences } from "./store/preferences";
import { openAtStart } from "./storage/openAtStart";

watchPreferences();
await openAtStart();
watchRoad();
createRoot(document.getElementById("root") as HTMLElement).render(<App />);

await firstScreenDrawn();
const { startServices } = await import("./services");
startServices();
