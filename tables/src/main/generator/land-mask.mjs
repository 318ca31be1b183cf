// Makes land.txt.gz from Natural Earth's 1:110m land, which is in the public domain:
//   npm pack world-atlas@2.0.2 && tar xzf world-atlas-2.0.2.tgz
//   node land-mask.mjs package/land-110m.json > ../resources/io/cornu/tables/waveguide/land.txt.gz
// Each line is one closed coast: the longitude and latitude of its first point in hundredths of a
// degree, then the steps to each further point. A raster would miscount paths that hug a coast.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

const { arcs, objects, transform } = JSON.parse(readFileSync(process.argv[2], "utf8"));
const hundredths = (value, axis) => Math.round(100 * (value * transform.scale[axis] + transform.translate[axis]));

// TopoJSON stores each arc as quantised steps, and a reversed arc under its index's complement.
function pointsOf(index) {
  let [x, y] = [0, 0];
  const points = arcs[index < 0 ? ~index : index].map(([dx, dy]) => [hundredths((x += dx), 0), hundredths((y += dy), 1)]);
  return index < 0 ? points.reverse() : points;
}

const lines = objects.land.geometries.flatMap((geometry) => geometry.arcs.flat()).map((ring) => {
  const points = ring.flatMap(pointsOf).flat();
  return points.map((value, i) => value - (i < 2 ? 0 : points[i - 2])).join(" ") + "\n";
});
process.stdout.write(gzipSync(lines.join(""), { level: 9 }));
