const LINKS = [
  [1, 2, 3],
  [2, 3, 4],
  [1, 3, 5],
];
const POINTS = [
  [1, 0, 0],
  [2, 3, 0],
  [3, 3, 4],
];
const links = (write, separator = "\n") => LINKS.map((link) => write(...link)).join(separator);
const points = (write, separator = "\n") => POINTS.map((point) => write(...point)).join(separator);

/** The edges of every sample. */
export const TRIANGLE = ["1-2:3", "1-3:5", "2-3:4"];

/** One triangle as [what the file is, its format, its text]. */
export const SAMPLES = [
  ["a CSV edge list", "csv", `source,target,cost\n${links((s, t, c) => `${s},${t},${c}`)}\n`],
  ["a TSV edge list", "tsv", `From\tTo\tLength (km)\n${links((s, t, c) => `${s}\t${t}\t${c}`)}\n`],
  ["a plain edge list", "edgelist", `# a triangle\n${links((s, t, c) => `${s}  ${t} ${c} # a link`)}\n`],
  ["a NetworkX edge list", "edgelist", links((s, t, c) => `${s} ${t} {'weight': ${c}, 'kind': 'a, b'}`)],
  ["an edge list under its counts", "edgelist", `3 3\n${links((s, t, c) => `${s} ${t} ${c}`)}`],
  ["a table of sites", "csv", `id,x,y\n${points((id, x, y) => `${id},${x},${y}`)}`],
  ["a JSON list of sites", "json", `[${points((id, x, y) => JSON.stringify({ id, x, y }), ",")}]`],
  ["a JSON list of tuples", "json", JSON.stringify(LINKS)],
  [
    "node-link JSON",
    "json",
    JSON.stringify({
      nodes: [{ id: 3 }, { id: "1" }, { id: 2 }],
      links: LINKS.map(([source, target, dist]) => ({ source, target, dist })),
    }),
  ],
  [
    "graphology's export",
    "json",
    JSON.stringify({
      options: { type: "mixed" },
      nodes: POINTS.map(([key]) => ({ key })),
      edges: LINKS.map(([source, target, weight]) => ({ key: `e${weight}`, source, target, attributes: { weight } })),
    }),
  ],
  [
    "D3's JSON, which links by index",
    "json",
    JSON.stringify({
      nodes: POINTS.map(([id]) => ({ name: `${id}` })),
      links: LINKS.map(([s, t, cost]) => ({ source: s - 1, target: t - 1, cost })),
    }),
  ],
  [
    "Cytoscape's JSON",
    "json",
    JSON.stringify({
      elements: {
        nodes: POINTS.map(([id, x, y]) => ({ data: { id }, position: { x, y } })),
        edges: LINKS.map(([source, target]) => ({ data: { source, target } })),
      },
    }),
  ],
  [
    "GeoJSON",
    "geojson",
    JSON.stringify({
      type: "FeatureCollection",
      crs: { type: "name", properties: { name: "urn:ogc:def:crs:EPSG::25832" } },
      features: [
        ...POINTS.map(([id, x, y]) => ({ type: "Feature", id, geometry: { type: "Point", coordinates: [x, y] } })),
        {
          type: "Feature",
          geometry: { type: "LineString", coordinates: [...POINTS, POINTS[0]].map((p) => p.slice(1)) },
        },
      ],
    }),
  ],
  [
    "GML",
    "gml",
    `Creator "a [b]"\ngraph [ # a triangle\nstats [ nodes 3 ]\n${points((id) => `node [ id ${id} label "same" ]`)}
${links((s, t, c) => `edge [ source ${s} target ${t} dist ${c}.0 ]`)}\n]`,
  ],
  [
    "GraphML",
    "graphml",
    `<?xml version="1.0"?>\n<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key id="d0" for="edge" attr.name="length" attr.type="string"/><graph edgedefault="undirected">
${links((s, t, c) => `<edge id="0" source="${s}" target="${t}"><data key="d0">${c}</data></edge>`)}
${points((id) => `<node id="${id}"/>`)}</graph></graphml>`,
  ],
  [
    "GEXF",
    "gexf",
    `<gexf xmlns:viz="viz"><graph><nodes>${points((id, x, y) => `<node id="${id}"><viz:position x="${x}" y="${y}"/></node>`)}</nodes>
<edges>${links((s, t) => `<edge source="${s}" target="${t}"/>`)}</edges></graph></gexf>`,
  ],
  [
    "native SNDlib",
    "sndlib",
    `?SNDlib native format; type: network\n# nodes (all)\nNODES (\n${points((id, x, y) => `  ${id} ( ${x + 300} ${y} )`)}\n)
LINKS (\n${links((s, t, c) => `  L${c} ( ${s} ${t} ) 0.00 0.00 0.00 0.00 ( 40.00 7.00 )`)}\n)
ADMISSIBLE_PATHS (\n D1 (\n P0 ( L3 )\n )\n)\n`,
  ],
  [
    "SNDlib's XML",
    "sndlib",
    `<network><networkStructure><nodes coordinatesType="pixel">
${points((id, x, y) => `<node id="${id}"><coordinates><x>${x}</x><y>${y}</y></coordinates></node>`)}</nodes>
<links>${links((s, t, c) => `<link id="L${c}"><source>${s}</source><target>${t}</target></link>`)}</links></networkStructure>
<demands><demand id="D"><source>1</source><target>2</target></demand></demands></network>`,
  ],
  [
    "STP",
    "stp",
    `33d32945 STP File\nSection Graph\nNodes 3\nEdges 3\n${links((s, t, c) => `E\t${s}\t${t}\t${c}`)}\nEnd
SECTION Tree Decomposition\ns td 1 3 3\n1 2\nEND\nEOF\n`,
  ],
  ["DIMACS", "dimacs", `c a triangle\np sp 3 6\n${links((s, t, c) => `a ${s} ${t} ${c}\na ${t} ${s} ${c}`)}\n`],
  [
    "TSPLIB",
    "tsplib",
    `NAME: t\nTYPE : TSP (a remark)\nDIMENSION : 3\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION
${points((id, x, y) => `00${id} ${x}.0e+00 ${y}`)}\n`,
  ],
];
