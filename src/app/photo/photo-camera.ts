import type { Sound } from "../../audio/sound";
import type { Focus } from "../../render/focus";
import { TICK } from "../../sim/constants";
import { sightingsOf, type Sighting, type Wanted } from "../../sim/expedition/sightings";
import type { Intent } from "../../sim/intent";
import { radians } from "../../sim/math";
import { Projection, type Lens } from "../../sim/photo/lens";
import { rate, starsOf, type Rating } from "../../sim/photo/rating";
import { withoutAnimals } from "../../sim/photo/showing";
import { candidatesOf, findSubject, type Subject, type Verdict } from "../../sim/photo/subject";
import { vectorOf } from "../../sim/physics/body";
import { hasGear } from "../../sim/voyage/gear";
import { handInPhoto } from "../../sim/voyage/requests";
import type { World } from "../../sim/world";
import { improves, newGameId } from "../../storage/changes";
import type { Favourite } from "../../storage/photo-format";
import type { PhotoStore } from "../../storage/photo-store";
import { behaviourKey } from "../../storage/save-format";
import { FIELD_GUIDE } from "../content";
import type { Controls } from "../controls";
import type { Progress } from "../progress";
import { counted } from "../saves/messages";
import type { Session } from "../session";
import { DEFAULT_SETTINGS, type Settings } from "../settings";
import type { SettingsStore } from "../settings-store";
import { LINES } from "../story/messages";
import { APERTURES } from "../view-settings";
import { cropTo } from "./crop";
import { albumImageOf, copyOf, pixelsOf, pngOf, thumbnailOf } from "./film";
import { commonNameOf } from "./names";
import { Zoom } from "./zoom";

/** How many of a visit's photos wait to be kept or downloaded. */
const ROLL = 12;
/** Ticks for which the viewfinder shows the last photo's rating. */
const SHOWN_TICKS = 12 / TICK;
const WHOLE_PICTURE = { x: 0.5, y: 0.5, size: 1 };

interface CameraParts {
  world: World;
  settings: SettingsStore;
  session: Session;
  controls: Controls;
  progress: Progress;
  photos: PhotoStore;
  sound: Pick<Sound, "cue">;
}

/** A photo of this visit. */
export interface Exposure extends Favourite {
  /** Null if it has no subject. */
  marks: Rating["marks"] | null;
  advice: string;
  /** What it added to the log. */
  news: string | null;
  /** At the canvas's full size. */
  png: Promise<Blob | null>;
}

/** The shutter, and what it does with the picture: a rating, and an entry in the field log. */
export class PhotoCamera {
  readonly zoom: Zoom;
  /** Whether the next frame that is drawn is to be a photo. */
  isReleased = false;
  /** The likeliest subject when the viewfinder was last looked through. */
  inFrame: Sighting | null = null;
  /** The latest first. */
  roll: Exposure[] = [];
  /** The photo whose rating the viewfinder shows. */
  onShow: Exposure | null = null;
  private ticksShown = 0;

  /** Called when a photo may have added to the log. */
  onLogged?: () => void;

  constructor(
    private readonly parts: CameraParts,
    private readonly canvas: HTMLCanvasElement,
  ) {
    this.zoom = new Zoom({ ...parts, hasMacro: () => hasGear(parts.world, "macro") });
  }

  release(): void {
    const { photographing, navigating } = this.parts.session;
    if (photographing && !navigating) this.isReleased = true;
  }

  tick(): void {
    if (!this.onShow) return;
    if (++this.ticksShown > SHOWN_TICKS || !this.parts.session.photographing) this.onShow = null;
  }

  /** Through a long lens the view turns more slowly, so that the picture moves at its usual pace. */
  steady(intent: Intent): Intent {
    if (!this.parts.session.photographing) return intent;
    const widthAt = (fov: number) => Math.tan(radians(fov) / 2);
    const { fov } = this.parts.settings.current;
    const share = Math.min(1, widthAt(fov) / widthAt(DEFAULT_SETTINGS.fov));
    return { ...intent, turn: share * intent.turn, tilt: share * intent.tilt };
  }

  lookThrough(): void {
    this.inFrame = this.candidates()[0] ?? null;
  }

  sightings(isWanted?: Wanted): Sighting[] {
    const { world, settings } = this.parts;
    return canLog(settings.current) ? sightingsOf(world, this.lens, isWanted) : [];
  }

  nextAperture(): void {
    const { session, settings, progress } = this.parts;
    if (!session.photographing || session.navigating) return;
    const narrower = APERTURES.find((stop) => stop > settings.current.aperture);
    progress.choose({ aperture: narrower ?? APERTURES[0] });
  }

  /** For the next frame. One that is to be a photo is drawn sharp first, to find its subject in. */
  get focus(): Focus | undefined {
    const { session, settings } = this.parts;
    if (!session.photographing || this.isReleased) return undefined;
    return { ahead: this.aheadOf(settings.current.hud ? this.inFrame : null), isStill: false };
  }

  /**
   * Call while the canvas holds the scene and not yet the GUI. `redraw` draws the same moment again,
   * and the canvas is left holding the photo.
   */
  expose(redraw: (focus?: Focus) => void): void {
    this.isReleased = false;
    const { world, sound } = this.parts;
    const sharp = pixelsOf(copyOf(this.canvas));
    const verdict = findSubject(world, this.lens, this.candidates(), sharp, (animals) => {
      withoutAnimals(world, animals, redraw);
      return pixelsOf(copyOf(this.canvas));
    });
    const { subject } = verdict;
    redraw({ ahead: this.aheadOf(subject), isStill: true });
    const picture = copyOf(this.canvas);

    const rating = subject && rate({ ...subject, lampOn: world.lampOn });
    const exposure: Exposure = {
      id: newGameId(),
      taken: Date.now(),
      species: subject?.species ?? null,
      behaviour: subject?.behaviour ?? null,
      score: rating?.score ?? null,
      marks: rating?.marks ?? null,
      advice: rating?.advice ?? this.whyNoSubject(verdict),
      news: null,
      thumbnail: thumbnailOf(picture, cropTo(subject ?? WHOLE_PICTURE, picture)),
      image: albumImageOf(picture),
      png: pngOf(picture),
    };
    sound.cue("shutter");
    if (subject && rating) {
      const news = [
        this.enterInLog(subject, rating.score, exposure),
        this.handIn(subject, rating.score),
      ];
      exposure.news = news.filter(Boolean).join(" ") || null;
    }
    this.roll = [exposure, ...this.roll].slice(0, ROLL);
    this.onShow = exposure;
    this.ticksShown = 0;
  }

  /** What the log lacks of a sighting. */
  noveltyOf({ species, behaviour }: Sighting): "species" | "behaviour" | null {
    const { log, behaviours } = this.parts.progress;
    if (!(species in log)) return "species";
    return behaviour && !(behaviourKey(species, behaviour) in behaviours) ? "behaviour" : null;
  }

  private get lens(): Lens {
    const { fov, shiftX, shiftY, fog, water, fogDensity } = this.parts.settings.current;
    return {
      fov,
      aspect: this.canvas.width / this.canvas.height,
      shift: [shiftX, shiftY],
      fogDensity: fog === "off" || !water ? 0 : fogDensity,
    };
  }

  private aheadOf(sighting: Pick<Sighting, "animal"> | null): number | null {
    if (!sighting) return null;
    const { world } = this.parts;
    const position = vectorOf(world.components.Transform, sighting.animal);
    const { ahead } = new Projection(world, this.lens).spotOf(position);
    return ahead > 0 ? ahead : null;
  }

  private candidates(): Sighting[] {
    const { world, settings } = this.parts;
    if (!canLog(settings.current)) return [];
    return candidatesOf(world, this.lens, (sighting) => this.noveltyOf(sighting) !== null);
  }

  /** Gives the news. */
  private enterInLog(subject: Subject, score: number, exposure: Exposure): string | null {
    const { progress, photos, sound } = this.parts;
    const { species, behaviour } = subject;
    const { taken, thumbnail: image } = exposure;
    const novelty = this.noveltyOf(subject);
    let isBest = improves({ taken, image, score }, progress.log[species]);
    progress.addPhoto(species, image, taken, score);
    if (behaviour) {
      const key = behaviourKey(species, behaviour);
      isBest ||= score > (progress.behaviours[key]?.score ?? 0);
      progress.addBehaviour(key, { taken, score });
      void photos.offer(key, { taken, score, image }, { hold: progress.status === "link" });
    }
    this.onLogged?.();
    if (!novelty) return isBest ? "Your best yet." : null;
    sound.cue("species");
    if (novelty === "behaviour") return "A new behaviour for the log.";
    const { log } = progress;
    return FIELD_GUIDE.every((entry) => entry.species in log) ? LINES.fullLog : "New in the log.";
  }

  /** Gives the news of what it earned. */
  private handIn(subject: Subject, score: number): string | null {
    const { world, session, sound } = this.parts;
    const { met, coins } = handInPhoto(world, { ...subject, stars: starsOf(score) });
    if (coins === 0) return null;
    session.save();
    if (met.length > 0) sound.cue("species");
    const requests = met.map(({ title }) => `“${title}” is done. `).join("");
    return `${requests}It earns ${counted(coins, "coin")}.`;
  }

  private whyNoSubject(verdict: Verdict): string {
    if (!canLog(this.parts.settings.current)) return ONLY_PERSPECTIVE;
    if (!("fault" in verdict)) return "No animal is near enough to log. Go closer, or zoom in.";
    const name = commonNameOf(verdict.meant.species);
    if (verdict.fault === "hidden")
      return `${name} does not show. Find a clear view, or go closer.`;
    const cure = this.parts.world.lampOn ? "Go closer with the lamp." : "Switch the lamp on.";
    return `${name} is too dark to make out. ${cure}`;
  }
}

export const ONLY_PERSPECTIVE = "Only a single perspective view fills the log";

/** Sightings are reckoned for one perspective view. */
export function canLog({ view, projection }: Settings): boolean {
  return view === "single" && projection === "perspective";
}
