import scenery from "../../assets/scenery.json";

test("with a faulty data file the address can still be read, so that the page can name the fault", () => {
  jest.doMock("../../assets/scenery.json", () => ({ ...scenery, vents: [{ site: "atlantis" }] }));
  jest.requireActual("../../src/app/url");
  const { requireSoundContent } = jest.requireActual("../../src/app/content");
  expect(() => requireSoundContent([])).toThrow(/scenery.json: vents\[0\]/);
});
