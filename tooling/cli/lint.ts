import { turboTask } from "./turbo-task";

export default turboTask("lint", "Run ESLint in every app and package.");
