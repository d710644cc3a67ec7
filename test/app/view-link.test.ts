import { DEFAULT_SETTINGS } from "../../src/app/settings";
import { parseLaunch } from "../../src/app/url";
import { queryOfView } from "../../src/app/view-link";
import { goTo } from "../../src/sim/commands";
import { goToMoment } from "../../src/sim/moment";
import { surfaceAt } from "../../src/sim/ocean/ocean";
import { stateOf } from "../../src/sim/report";
import { buildWorld, press, run } from "../sim/setup";

const SEA = { sea: 5 };

/** All that places the picture, as plain numbers. */
function viewOf(world) {
  const { camera, boat } = stateOf(world);
  const [x, , z] = camera.position;
  const waves = [0, 7, 30].map((off) => surfaceAt(world.ocean, x + off, z - off));
  return [
    ...[...camera.position, camera.yaw, camera.pitch],
    ...[...boat.position, boat.yaw, boat.pitch, boat.roll],
    ...waves,
  ];
}

test.each([
  ["helm", { forward: 1, right: 0.3 }],
  ["chase", { forward: 1, right: -0.3 }],
  ["waterline", {}],
  ["reef", { forward: 1 }],
])(
  "in a rough sea, a link from %s opens on the sender's view at any moment",
  async (place, intent) => {
    const [sender, reader] = [await buildWorld(SEA), await buildWorld(SEA)];
    goTo(sender, place);
    press(sender, { switchLamp: true });
    for (let moment = 0; moment < 20; moment++) {
      run(sender, 0.7, intent);
      const launch = parseLaunch(queryOfView(sender, { ...DEFAULT_SETTINGS, ...SEA }));
      expect(launch.problems).toEqual([]);
      goToMoment(reader, { lampOn: false, ...launch.moment, eye: launch.start });

      expect(viewOf(reader)).toEqual(viewOf(sender).map((value) => expect.closeTo(value, 2)));
      expect(reader.lampOn).toBe(true);
      if (sender.mode === "helm")
        expect(reader).toMatchObject({ mode: "helm", chase: sender.chase });
    }
  },
);
