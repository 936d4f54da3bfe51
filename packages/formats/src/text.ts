export { linkFinder } from "./link-keys.js";
