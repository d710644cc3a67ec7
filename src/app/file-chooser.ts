export interface FileChoice {
  multiple?: boolean;
  /** Chooses a whole folder, whose files then each have a `webkitRelativePath`. */
  folder?: boolean;
}

/** Ends the choice that is under way, with no files. */
let abandon = (): void => {};

/**
 * Opens the browser's file chooser, which it allows only straight after a click, a tap or a key.
 * Gives no files if the player cancels, or if another choice begins first.
 */
export function chooseFiles({ multiple = false, folder = false }: FileChoice = {}): Promise<
  File[]
> {
  // Older browsers do not report a cancelled choice.
  abandon();
  const input = document.createElement("input");
  Object.assign(input, { type: "file", multiple, webkitdirectory: folder, hidden: true });
  // Safari on iOS may never report the choice to an input that is outside the document.
  document.body.append(input);
  return new Promise((resolve) => {
    const finish = (files: File[]) => {
      input.remove();
      resolve(files);
    };
    abandon = () => finish([]);
    input.addEventListener("cancel", abandon);
    input.addEventListener("change", () => finish([...(input.files ?? [])]));
    input.click();
  });
}
