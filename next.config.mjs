/** @type {import('next').NextConfig} */
const config = {
  distDir: 'dist/site',
  poweredByHeader: false,
  images: { unoptimized: true },
  // `npm run typecheck` does this for the whole project.
  typescript: { ignoreBuildErrors: true, tsconfigPath: 'tsconfig.next.json' },
  experimental: {
    // The installed package may be read-only.
    isrFlushToDisk: false,
    // Few, large files: over plain http a browser fetches six at a time, and each further six cost a round trip.
    turbopackChunking: { minChunkSize: 400_000, maxMergeChunkSize: 2_000_000, maxChunkSize: 0 },
    turbopackMinifyBeforeChunking: false,
    cssChunking: { type: 'graph', requestCost: 50_000 },
  },
};

export default config;
