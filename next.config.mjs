/** @type {import('next').NextConfig} */
const config = {
  distDir: 'dist/site',
  poweredByHeader: false,
  images: { unoptimized: true },
  // `npm run typecheck` does this for the whole project.
  typescript: { ignoreBuildErrors: true, tsconfigPath: 'tsconfig.next.json' },
  // The installed package may be read-only.
  experimental: { isrFlushToDisk: false },
};

export default config;
