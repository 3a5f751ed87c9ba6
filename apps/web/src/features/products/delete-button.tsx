"use client";

import { useRef, type ReactNode } from "react";
import { Form, Submit } from "@/ui/form";
import { deleteProduct } from "./actions";

export function DeleteButton({ id, place }: { id: string; place: string }): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  return (
    <div>
      <button className="button text-bad" onClick={() => dialog.current?.showModal()}>
        Delete
      </button>
      <dialog ref={dialog} aria-labelledby="delete-title">
        <h2 id="delete-title">Delete this product?</h2>
        <p className="mt-2 mb-5 text-sm text-soft">This cannot be undone. Invoices that name it stay as they are.</p>
        <Form action={() => deleteProduct(id, place)}>
          <button type="button" className="button mr-2" onClick={() => dialog.current?.close()}>
            Keep it
          </button>
          <Submit className="button text-bad">Delete product</Submit>
        </Form>
      </dialog>
    </div>
  );
}
