"use client";

export { Protected, RedirectToSignIn, type ProtectedProps } from "./browser/protect";
