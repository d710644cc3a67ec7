import { query } from "bitecs";
import { goTo } from "../../src/sim/commands";
import { crosses, distance, positionOf, sceneryAround } from "./geometry";
import { buildWorld, run } from "./setup";

test.each(["cave", "hold"])(
  "fish swim under the %s's roof, and a charging diver drives none through a wall",
  async (place) => {
    const world = await buildWorld({ fish: 5000, bubbles: false, relaxed: true });
    goTo(world, place);
    const eye = positionOf(world, world.diver);
    const walls = sceneryAround(world, eye, 14);
    const { Denizen, Schooling } = world.components;
    const homeOf = (fish) => world.schools[Schooling.school[fish]].home;
    const denizens = Array.from(query(world, [Denizen])).filter(
      (fish) => distance(homeOf(fish), eye) < 10,
    );
    const places = () => denizens.map((fish) => positionOf(world, fish));
    const roofed = places().filter(([x, y, z]) => crosses([x, y, z], [x, 5, z], walls));
    expect(roofed.length).toBeGreaterThan(10);

    const before = places();
    run(world, 4);
    const swum = places().filter((now, at) => distance(now, before[at]) > 0.2);
    expect(swum.length).toBeGreaterThan(0.8 * denizens.length);

    for (let look = 0; look < 12; look++) {
      run(world, 0.7, { forward: look % 6 < 3 ? 1 : -1, fast: true });
      const astray = places().filter((now, at) => crosses(homeOf(denizens[at]), now, walls));
      expect(astray).toEqual([]);
    }
  },
);
