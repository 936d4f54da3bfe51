export { guaranteeFactor } from "./guarantee.js";
