/**
 * Writes the models and textures in assets/. Each argument is an asset (`boat`), a folder of them
 * (`ships`) or both (`ships/boat`, which loads only that folder). With none, it writes them all.
 */
import { existsSync } from "node:fs";
import { mkdir, readdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Asset } from "./kit/asset";

const OUTPUT = join(__dirname, "../../assets");

const listFile = (folder: string): string => join(__dirname, folder, "index.ts");

async function assetsIn(folders: string[]): Promise<Asset[]> {
  const lists: { assets: Asset[] }[] = await Promise.all(
    folders.map((folder) => import(pathToFileURL(listFile(folder)).href)),
  );
  return lists.flatMap(({ assets }) => assets);
}

async function select(request: string, folders: string[]): Promise<Asset[]> {
  if (folders.includes(request)) return assetsIn([request]);
  const folder = folders.find((each) => request.startsWith(`${each}/`));
  const name = folder ? request.slice(folder.length + 1) : request;
  const candidates = await assetsIn(folder ? [folder] : folders);
  const found = candidates.filter((asset) => asset.name === name);
  if (found.length > 0) return found;
  const known = [...folders, ...candidates.map((asset) => asset.name)];
  throw new Error(`No asset is named "${request}". Choose from: ${known.join(", ")}.`);
}

async function write(asset: Asset): Promise<void> {
  const { bytes, summary } = await asset.build();
  const file = join(OUTPUT, asset.path);
  await mkdir(dirname(file), { recursive: true });
  await writeFile(file, bytes);
  console.log(`${asset.path}  ${Math.round(bytes.length / 1024)} KB  ${summary}`);
}

async function main(requests: string[]): Promise<void> {
  const folders = (await readdir(__dirname)).filter((name) => existsSync(listFile(name))).sort();
  const selections = (requests.length > 0 ? requests : folders).map((request) =>
    select(request, folders),
  );
  for (const asset of new Set((await Promise.all(selections)).flat())) await write(asset);
}

main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(error);
  process.exitCode = 1;
});
