import { createRandom, hash, tilingNoise } from "../kit/noise";
import { draw, normalMap, paint, sample, srgb } from "../kit/paint";
import type { Picture } from "../kit/paint";
import { mix, scale, smoothstep, steps, TAU } from "../kit/vector";
import { opacityOf, stampTiling } from "./plane";

const SIZE = 1024;
const TILE_METRES = 3;
const RIPPLES_PER_TILE = 12;
const RIPPLE_METRES = 0.043;
const DEBRIS_METRES = 0.004;
const GRAIN_METRES = 0.0006;

const CREST = srgb("#ecdfc2");
const TROUGH = srgb("#dccca9");
const SHELLS = ["#fffaf0", "#f8f0de", "#f3dccd", "#b9a888", "#fffdf8", "#a39780", "#e2b9a4"];
const RUBBLE = ["#f5eedd", "#cfc0a2", "#e8d6c4", "#bfb398"];

/** Wave trains close to the ripples' own. Where their sum passes through zero, a crest forks. */
const TRAINS = steps(8, -4, 4).flatMap((across) =>
  steps(6, -3, 3).map((offset) => ({
    across,
    down: RIPPLES_PER_TILE + offset,
    strength: across === 0 && offset === 0 ? 3.2 : Math.exp(-(across ** 2) / 18 - offset ** 2 / 7),
    phase: TAU * hash(across, offset, 0, 5),
  })),
);

/** 1 on a crest and 0 in a trough. Wave ripples have sharp crests and round troughs. */
function ripple(u: number, v: number): number {
  const wandering = v + 0.022 * tilingNoise(u, v, 6, { seed: 3, octaves: 2 });
  let real = 0;
  let imaginary = 0;
  for (const { across, down, strength, phase } of TRAINS) {
    const angle = TAU * (across * u + down * wandering) + phase;
    real += strength * Math.cos(angle);
    imaginary += strength * Math.sin(angle);
  }
  const strength = Math.hypot(real, imaginary);
  const profile = 1.2 - Math.sqrt(0.6 - (0.5 * real) / strength);
  return 0.45 + (profile - 0.45) * 1.35 * Math.tanh(strength / 1.9);
}

/** Shell grit and broken coral sticks, on a clear ground. They gather in the troughs. */
function drawDebris(): Picture {
  const random = createRandom(11);
  return draw(SIZE, (context) => {
    const scatter = (tries: number, piece: () => () => void) => {
      for (let attempt = 0; attempt < tries; attempt++) {
        const [u, v] = [random.next(), random.next()];
        const drift = smoothstep(-0.4, 0.5, tilingNoise(u, v, 4, { seed: 8 }));
        if (random.next() > (0.2 + drift) * (0.85 - ripple(u, v))) continue;
        stampTiling(context, [u * SIZE, v * SIZE], 24, piece());
      }
    };
    scatter(16000, () => {
      const radius = 0.6 + 2.4 * random.next() ** 5;
      const [color, turn] = [random.pick(SHELLS), random.range(0, TAU)];
      return () => {
        context.fillStyle = color;
        context.beginPath();
        context.ellipse(0, 0, radius * 1.3, radius * 0.8, turn, 0, TAU);
        context.fill();
      };
    });
    scatter(170, () => {
      const reach = 2 + 7 * random.next() ** 2;
      const [color, turn, fork] = [random.pick(RUBBLE), random.range(0, TAU), random.range(-1, 1)];
      return () => {
        context.rotate(turn);
        context.strokeStyle = color;
        context.lineCap = "round";
        context.lineWidth = 2.5 + reach / 4;
        context.shadowColor = "#6b5c4088";
        context.shadowBlur = 3;
        context.beginPath();
        context.moveTo(-reach, 0);
        context.quadraticCurveTo(0, fork * 3, reach, 0);
        context.moveTo(0, fork);
        context.lineTo(reach * 0.5, fork * reach * 0.7);
        context.stroke();
      };
    });
  });
}

const grain = (u: number, v: number): number =>
  hash(Math.floor(u * SIZE), Math.floor(v * SIZE)) - 0.5 + 0.6 * tilingNoise(u, v, 300);

export function sand(): Picture {
  const debris = drawDebris();
  const picture = paint(SIZE, (u, v) => {
    const mottle = tilingNoise(u, v, 14, { seed: 2, octaves: 4 });
    const ground = mix(TROUGH, CREST, 0.25 + 0.55 * ripple(u, v) + 0.55 * mottle);
    const [red, green, blue, cover] = sample(debris, u, v);
    return mix(scale(ground, 1 + 0.075 * grain(u, v)), [red, green, blue], cover);
  });
  return { ...picture, quality: 72 };
}

export function sandNormal(): Picture {
  const debris = opacityOf(drawDebris());
  const picture = normalMap(SIZE, (u, v) => {
    const lumps = 0.0022 * tilingNoise(u, v, 48, { seed: 4, octaves: 2 });
    const fine = DEBRIS_METRES * debris(u, v) + GRAIN_METRES * grain(u, v);
    return (RIPPLE_METRES * ripple(u, v) + lumps + fine) / TILE_METRES;
  });
  return { ...picture, quality: 78 };
}
