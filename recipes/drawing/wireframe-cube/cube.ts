/** x goes right, y goes up and z comes towards you. */
type Point3D = [x: number, y: number, z: number];

const EYE_DISTANCE = 6;
const TILT = 0.45;

export const CORNERS: Point3D[] = [
  [-1, -1, -1],
  [1, -1, -1],
  [1, 1, -1],
  [-1, 1, -1],
  [-1, -1, 1],
  [1, -1, 1],
  [1, 1, 1],
  [-1, 1, 1],
];

/** Pairs of places in CORNERS: back face, front face, and between. */
export const EDGES = [0, 1, 2, 3].flatMap((corner) => {
  const next = (corner + 1) % 4;
  return [
    [corner, next],
    [corner + 4, next + 4],
    [corner, corner + 4],
  ];
});

/** Turns a flat point about the origin. */
function rotate(a: number, b: number, radians: number): number[] {
  const cos = Math.cos(radians);
  const sin = Math.sin(radians);
  return [a * cos - b * sin, a * sin + b * cos];
}

/** Spins a point about the upright axis, then tips it towards you. */
export function turn([x, y, z]: Point3D, degrees: number): Point3D {
  const [spunZ, spunX] = rotate(z, x, (degrees * Math.PI) / 180);
  const [tippedY, tippedZ] = rotate(y, spunZ, TILT);
  return [spunX, tippedY, tippedZ];
}

/** Where a point appears on the screen. Nearer things look larger. */
export function project([x, y, z]: Point3D): [number, number] {
  const scale = EYE_DISTANCE / (EYE_DISTANCE - z);
  return [x * scale, y * scale];
}
