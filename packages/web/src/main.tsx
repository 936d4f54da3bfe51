import "./styles/layout.css";
import "./styles/controls.css";
import "./styles/panels.css";
import "./styles/map.css";
import { PALETTE_STYLE } from "@biconnect/report/kernel";
import { render } from "preact";
import { App } from "./app.js";
import { ignoreSecondClicks, keepFocus } from "./client/guards.js";

document.documentElement.style.cssText = PALETTE_STYLE;
const root = document.querySelector("#app") as HTMLElement;
ignoreSecondClicks(root);
keepFocus(root);
render(<App />, root);
