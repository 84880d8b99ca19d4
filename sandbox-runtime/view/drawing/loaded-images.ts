/** The decoded pictures of one drawing. It keeps only those that the last painting used. */
export class LoadedImages {
  private kept = new Map<string, HTMLImageElement>();
  private used = new Map<string, HTMLImageElement>();

  constructor(private readonly onLoad: () => void) {}

  /** `undefined` while the picture is loading, or if it is damaged. */
  get(url: string): HTMLImageElement | undefined {
    let image = this.used.get(url) ?? this.kept.get(url);
    if (!image) {
      image = new Image();
      image.addEventListener('load', this.onLoad);
      image.src = url;
    }
    this.used.set(url, image);
    return image.complete && image.naturalWidth > 0 ? image : undefined;
  }

  forgetUnused(): void {
    this.kept = this.used;
    this.used = new Map();
  }
}
