export { type ScheduleOptions, scheduleRings } from "./schedule-rings.js";
