export interface Mooring {
  x: number;
  z: number;
  yaw: number;
}
