import { copyDoubles } from "./columns";
import { BATCH, Batches, Previous, Transform } from "./shared";

/** Keeps where everything is before the tick moves it, for the renderer to interpolate from. */
export function rememberTransforms(): void {
  // Ids are mostly packed, so copying whole runs of batches beats visiting every entity.
  for (let batch = 0; batch < Batches.count; batch++) {
    const first = batch;
    while (Batches.bodies[batch] > 0) batch++;
    if (batch > first) remember(BATCH * first, BATCH * (batch - first));
  }
}

function remember(first: i32, count: i32): void {
  copyDoubles(Previous.x, Transform.x, first, count);
  copyDoubles(Previous.y, Transform.y, first, count);
  copyDoubles(Previous.z, Transform.z, first, count);
  copyDoubles(Previous.yaw, Transform.yaw, first, count);
  copyDoubles(Previous.pitch, Transform.pitch, first, count);
  copyDoubles(Previous.roll, Transform.roll, first, count);
}
