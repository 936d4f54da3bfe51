// Times LEMON's Suurballe for the `pairs` suite.
//
// The input is "NODES ARCS QUERIES PASSES", then "TAIL HEAD COST" for each arc in the order of their tails, then
// "SOURCE TARGET" for each query. The output is the seconds of each pass over the queries, then the cost of each
// pair, or -1 where there is none. Building the graph is not timed, and one Suurballe object serves all queries.
#include <lemon/static_graph.h>
#include <lemon/suurballe.h>

#include <chrono>
#include <iostream>
#include <utility>
#include <vector>

using Digraph = lemon::StaticDigraph;

int main() {
  int nodeCount, arcCount, queryCount, passCount;
  std::cin >> nodeCount >> arcCount >> queryCount >> passCount;
  std::vector<std::pair<int, int>> arcs(arcCount), queries(queryCount);
  std::vector<double> arcCosts(arcCount), pairCosts(queryCount);
  for (int arc = 0; arc < arcCount; arc++) std::cin >> arcs[arc].first >> arcs[arc].second >> arcCosts[arc];
  for (auto& query : queries) std::cin >> query.first >> query.second;

  Digraph graph;
  graph.build(nodeCount, arcs.begin(), arcs.end());
  Digraph::ArcMap<double> cost(graph);
  for (int arc = 0; arc < arcCount; arc++) cost[graph.arc(arc)] = arcCosts[arc];
  lemon::Suurballe<Digraph, Digraph::ArcMap<double>> suurballe(graph, cost);

  std::cout.precision(17);
  for (int pass = 0; pass < passCount; pass++) {
    const auto start = std::chrono::steady_clock::now();
    for (int query = 0; query < queryCount; query++) {
      const int pathCount = suurballe.run(graph.node(queries[query].first), graph.node(queries[query].second), 2);
      // totalLength() would visit every arc of the graph, so the paths are added up instead.
      pairCosts[query] = pathCount == 2 ? 0 : -1;
      for (int path = 0; pathCount == 2 && path < 2; path++) {
        for (int at = 0; at < suurballe.path(path).length(); at++) pairCosts[query] += cost[suurballe.path(path).nth(at)];
      }
    }
    std::cout << std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count() << "\n";
  }
  for (const double pairCost : pairCosts) std::cout << pairCost << "\n";
}
