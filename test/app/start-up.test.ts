import scenery from "../../assets/scenery.json";

test("with a faulty data file the sound can still be imported, so that the page can name the fault", () => {
  jest.doMock("../../assets/scenery.json", () => ({ ...scenery, vents: [{ site: "atlantis" }] }));
  jest.requireActual("../../src/audio/hearing/soundscape");
  const { requireSoundData } = jest.requireActual("../../src/sim/data/data");
  expect(requireSoundData).toThrow(/scenery.json: vents\[0\]/);
});
