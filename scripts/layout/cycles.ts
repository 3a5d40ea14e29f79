/** From each node to those that it imports. */
export type Graph = ReadonlyMap<string, readonly string[]>;

/** A student can hold this many files in mind at once. */
const MAX_KERNEL_CYCLE = 10;

function reachedFrom(graph: Graph, start: string): Set<string> {
  const reached = new Set(graph.get(start));
  for (const node of reached) for (const next of graph.get(node) ?? []) reached.add(next);
  return reached;
}

/** Each largest group of nodes that all lead to one another. */
function cyclesOf(graph: Graph): string[][] {
  const reach = new Map([...graph.keys()].map((node) => [node, reachedFrom(graph, node)]));
  const groups = [...reach].map(([node, reached]) => [...reached].filter((each) => reach.get(each)?.has(node)).sort());
  return [...new Map(groups.map((group) => [group.join(), group])).values()].filter((group) => group.length > 1);
}

function folderGraph(files: Graph): Graph {
  const folderOf = (file: string): string => file.split('/')[0];
  const folders = new Map<string, string[]>();
  for (const [file, imports] of files)
    folders.set(folderOf(file), [...new Set([...(folders.get(folderOf(file)) ?? []), ...imports.map(folderOf)])]);
  return folders;
}

/** What is wrong with the imports that remain at run time. */
export function cycleProblems(files: Graph): string[] {
  const tooLarge = cyclesOf(files).filter((cycle) => cycle[0].startsWith('kernel/') && cycle.length > MAX_KERNEL_CYCLE);
  return [
    ...cyclesOf(folderGraph(files)).map((cycle) => `these folders import each other: ${cycle.join(', ')}`),
    ...tooLarge.map((cycle) => `a cycle in the kernel has over ${MAX_KERNEL_CYCLE} files: ${cycle.join(', ')}`),
  ];
}
