import { turboTask } from "./turbo-task";

export default turboTask("build", "Build every app into its dist folder.");
