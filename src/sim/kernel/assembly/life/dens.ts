// A den is under a roof, where the chart of heights is no guide. Its own bounds take its place.

import { lengthOf } from "../math";
import { Denizens, Schooling, Schools, Transform } from "../shared";

/** Brings back any fish that has just left its den. */
export function keepInDens(): void {
  for (let index = 0; index < Denizens.count; index++) keepInDen(Denizens.ids[index]);
}

export function keepInDen(fish: i32): void {
  const school = Schooling.school[fish];
  const x = Transform.x[fish] - Schools.homeX[school];
  const y = Transform.y[fish] - Schools.homeY[school];
  const z = Transform.z[fish] - Schools.homeZ[school];
  const reach = lengthOf(
    x / Schools.denX[school],
    y / Schools.denY[school],
    z / Schools.denZ[school],
  );
  if (reach <= 1) return;
  Transform.x[fish] = Schools.homeX[school] + x / reach;
  Transform.y[fish] = Schools.homeY[school] + y / reach;
  Transform.z[fish] = Schools.homeZ[school] + z / reach;
}
