export const DATABASE_NAME = "shoalwater.models";

/** Whether models were ever kept here. It opens nothing, and needs none of the code for them. */
export async function hasModelStore(): Promise<boolean> {
  try {
    return (await indexedDB.databases()).some(({ name }) => name === DATABASE_NAME);
  } catch {
    return false;
  }
}
