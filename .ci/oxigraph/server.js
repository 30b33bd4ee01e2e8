// Serves Oxigraph's engine from memory on a free loopback port, for tests. The npm
// package has no server, so this has the routes and statuses of "oxigraph serve":
// /store with ?graph=, /query and /update. It ends when its standard input does.
import http from "node:http";
import oxigraph from "oxigraph";

/** @typedef {{status: number, type?: string, body?: string}} Answer */
/** @typedef {{method: string, params: URLSearchParams, type: string, accept: string, body: string}} Request */

const FORM = "application/x-www-form-urlencoded";
const RDF_TYPES = ["application/n-quads", "application/n-triples", "text/turtle", "application/rdf+xml"];
const RESULT_TYPES = ["application/sparql-results+json", "application/sparql-results+xml", "text/csv"];
const store = new oxigraph.Store();

/** @type {(status: number, body: string) => Answer} */
const refusal = (status, body) => ({ status, type: "text/plain; charset=utf-8", body });

/**
 * Returns the first type that the client lists, or else the usual one.
 * @type {(request: Request, offers: string[]) => string}
 */
function negotiate(request, offers) {
  const wanted = request.accept.split(",").map((range) => range.split(";")[0].trim());
  return wanted.find((type) => offers.includes(type)) ?? offers[0];
}

/**
 * Returns the parameters of a query or an update, or null if the body is of another type.
 * @type {(request: Request, name: "query" | "update") => URLSearchParams | null}
 */
function parameters(request, name) {
  if (request.method === "GET") return request.params;
  if (request.type === FORM) return new URLSearchParams([...request.params, ...new URLSearchParams(request.body)]);
  if (request.type === `application/sparql-${name}`) {
    return new URLSearchParams([...request.params, [name, request.body]]);
  }
  return null;
}

/** @type {(request: Request) => Answer} */
function graphStore(request) {
  const name = request.params.get("graph");
  if (name === null) return refusal(501, "The real server would act on the whole store");
  const graph = oxigraph.namedNode(name);
  const exists = store.query(`ASK { GRAPH ${graph} {} }`);
  if (request.method === "PUT" || request.method === "POST") {
    if (request.type === "") return refusal(400, "No Content-Type given");
    if (!RDF_TYPES.includes(request.type)) return refusal(415, `No supported content Content-Type: ${request.type}`);
    // As in the real server, a PUT empties the graph before its body is parsed.
    if (request.method === "PUT") store.update(`CLEAR SILENT GRAPH ${graph}; CREATE SILENT GRAPH ${graph}`);
    store.load(request.body, { format: request.type, to_graph_name: graph });
    const saysCreated = request.method === "PUT" ? !exists : exists;
    return { status: saysCreated ? 201 : 204 };
  }
  if (!exists) return refusal(404, `The graph ${graph} does not exist`);
  if (request.method === "DELETE") {
    store.update(`DROP GRAPH ${graph}`);
    return { status: 204 };
  }
  const type = negotiate(request, RDF_TYPES);
  return { status: 200, type, body: store.dump({ format: type, from_graph_name: graph }) };
}

/** @type {(request: Request) => Answer} */
function query(request) {
  const params = parameters(request, "query");
  if (params === null) return refusal(415, `No supported content Content-Type: ${request.type}`);
  if (params.getAll("query").length !== 1) return refusal(400, "You should set the 'query' parameter once");
  const defaults = params.getAll("default-graph-uri").map((iri) => oxigraph.namedNode(iri));
  const named = params.getAll("named-graph-uri").map((iri) => oxigraph.namedNode(iri));
  const union = params.has("union-default-graph");
  const hasDataset = defaults.length + named.length > 0;
  if (union && hasDataset) {
    return refusal(400, "default-graph-uri or named-graph-uri and union-default-graph should not be set together");
  }
  const dataset = hasDataset
    ? { default_graph: defaults, named_graphs: named }
    : { use_default_graph_as_union: union };
  const text = params.get("query");
  const type = negotiate(request, /\b(CONSTRUCT|DESCRIBE)\b/i.test(text) ? RDF_TYPES : RESULT_TYPES);
  return { status: 200, type, body: store.query(text, { ...dataset, results_format: type }) };
}

/** @type {(request: Request) => Answer} */
function update(request) {
  const params = parameters(request, "update");
  if (params === null) return refusal(415, `No supported content Content-Type: ${request.type}`);
  if (params.getAll("update").length !== 1) return refusal(400, "You should set the 'update' parameter once");
  store.update(params.get("update"));
  return { status: 204 };
}

/** @type {Map<string, (request: Request) => Answer>} */
const routes = new Map([
  ["GET /store", graphStore], ["PUT /store", graphStore], ["POST /store", graphStore], ["DELETE /store", graphStore],
  ["GET /query", query], ["POST /query", query], ["POST /update", update],
]);

/** @type {(incoming: http.IncomingMessage) => Promise<Answer>} */
async function answer(incoming) {
  const url = new URL(incoming.url, "http://localhost");
  const body = Buffer.concat(await incoming.toArray()).toString();
  const name = `${incoming.method} ${url.pathname}`;
  const route = routes.get(name);
  if (route === undefined) return refusal(404, `${name} is not supported by this server`);
  const type = (incoming.headers["content-type"] ?? "").split(";")[0].trim();
  const accept = incoming.headers.accept ?? "";
  return route({ method: incoming.method, params: url.searchParams, type, accept, body });
}

const server = http.createServer(async (incoming, outgoing) => {
  const { status, type, body } = await answer(incoming).catch((error) => refusal(400, String(error)));
  outgoing.writeHead(status, type === undefined ? {} : { "Content-Type": type });
  outgoing.end(body);
});
server.keepAliveTimeout = 0; // closing an idle connection could fail a request that is on its way
server.listen(0, "127.0.0.1", () => {
  console.log(`Listening for requests at http://127.0.0.1:${server.address().port}`);
});
process.stdin.on("end", () => process.exit()).resume();
