/** Circles in a directed graph, each as a path that ends where it starts. There is one for each back edge. */
export function circlesIn<Node>(edges: Map<Node, Set<Node>>): Node[][] {
  const circles: Node[][] = [];
  const seen = new Set<Node>();
  const path: Node[] = [];
  function visit(node: Node): void {
    if (path.includes(node)) circles.push([...path.slice(path.indexOf(node)), node]);
    if (seen.has(node)) return;
    seen.add(node);
    path.push(node);
    edges.get(node)?.forEach(visit);
    path.pop();
  }
  for (const node of edges.keys()) visit(node);
  return circles;
}
