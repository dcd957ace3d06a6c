import type { ReactNode } from "react";
import { closeDialog, openDialog } from "../store/shell";
import { useEditor } from "../store/store";
import { Button } from "./Button";
import { Dialog } from "./Dialog";

interface Question<Answer> {
  readonly title: string;
  readonly body: ReactNode;
  /** The main one last. "Cancel" is added in front. */
  readonly answers: readonly { readonly value: Answer; readonly label: string; readonly danger?: boolean }[];
}

/** Resolves to the chosen answer, or to `undefined` on Cancel. A stray Enter never picks a dangerous one. */
export function ask<Answer>({ title, body, answers }: Question<Answer>): Promise<Answer | undefined> {
  return new Promise((resolve) => {
    const buttons = answers.map(({ value, label, danger }, index) => {
      const isMain = index === answers.length - 1;
      const answer = (): void => {
        resolve(value);
        closeDialog();
      };
      return (
        <Button
          key={label}
          variant={danger ? "danger" : isMain ? "primary" : "plain"}
          data-autofocus={(isMain && !danger) || undefined}
          onClick={answer}
        >
          {label}
        </Button>
      );
    });
    openDialog(
      <Dialog
        title={title}
        footer={
          <>
            <Button onClick={closeDialog}>Cancel</Button>
            {buttons}
          </>
        }
      >
        {body}
      </Dialog>,
    );
    const stop = useEditor.subscribe(
      (state) => state.dialog,
      () => {
        stop();
        resolve(undefined);
      },
    );
  });
}
