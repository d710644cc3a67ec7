import type { Control } from "@babylonjs/gui/2D/controls/control";
import type { Stage } from "../stage";

/** Follows a pointer that is pressed on a control until it lifts, in the stage's units from the window's corner. */
export function onDrag(stage: Stage, control: Control, move: (x: number, y: number) => void): void {
  Object.assign(control, { isHitTestVisible: true, isPointerBlocker: true, hoverCursor: "grab" });
  const follow = ({ clientX, clientY }: PointerEvent) =>
    move(clientX / stage.scale, clientY / stage.scale);
  control.onPointerDownObservable.add((_point, { userInfo }) => {
    const lifted = new AbortController();
    const { signal } = lifted;
    window.addEventListener("pointermove", follow, { signal });
    for (const type of ["pointerup", "pointercancel"])
      window.addEventListener(type, () => lifted.abort(), { signal });
    if (userInfo?.event) follow(userInfo.event as PointerEvent);
  });
}
