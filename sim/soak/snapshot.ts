import { getHeapSnapshot } from 'node:v8';

interface RawSnapshot {
  snapshot: {
    meta: { node_fields: string[]; node_types: [string[]]; edge_fields: string[]; edge_types: [string[]] };
  };
  nodes: number[];
  edges: number[];
  strings: string[];
}

export interface Edge {
  readonly type: string;
  /** Empty for an element. */
  readonly name: string;
  readonly to: number;
}

/** This process's heap after a full collection, as a graph whose nodes are numbered from 0. */
export class Snapshot {
  readonly count: number;
  private readonly width: number;
  private readonly firstEdges: Uint32Array;

  static async take(): Promise<Snapshot> {
    const chunks: Buffer[] = [];
    for await (const chunk of getHeapSnapshot()) chunks.push(chunk);
    return new Snapshot(JSON.parse(Buffer.concat(chunks).toString()));
  }

  private constructor(private readonly raw: RawSnapshot) {
    this.width = raw.snapshot.meta.node_fields.length;
    this.count = raw.nodes.length / this.width;
    this.firstEdges = new Uint32Array(this.count + 1);
    for (let node = 0, edges = 0; node < this.count; node++) {
      edges += this.field(node, 'edge_count');
      this.firstEdges[node + 1] = edges;
    }
  }

  type(node: number): string {
    return this.raw.snapshot.meta.node_types[0][this.field(node, 'type')] ?? '';
  }

  name(node: number): string {
    return this.raw.strings[this.field(node, 'name')] ?? '';
  }

  bytes(node: number): number {
    return this.field(node, 'self_size');
  }

  *edges(node: number): Generator<Edge> {
    const { edges, strings, snapshot } = this.raw;
    const width = snapshot.meta.edge_fields.length;
    for (let edge = this.firstEdges[node] ?? 0; edge < (this.firstEdges[node + 1] ?? 0); edge++) {
      const type = snapshot.meta.edge_types[0][edges[edge * width] ?? 0] ?? '';
      const name = type === 'element' || type === 'hidden' ? '' : (strings[edges[edge * width + 1] ?? 0] ?? '');
      yield { type, name, to: (edges[edge * width + 2] ?? 0) / this.width };
    }
  }

  property(node: number, name: string): number | undefined {
    for (const edge of this.edges(node)) if (edge.type === 'property' && edge.name === name) return edge.to;
    return undefined;
  }

  private field(node: number, name: string): number {
    return this.raw.nodes[node * this.width + this.raw.snapshot.meta.node_fields.indexOf(name)] ?? 0;
  }
}
