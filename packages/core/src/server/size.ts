export interface Size {
  width: number;
  height: number;
}

export const onItsSide = ({ width, height }: Size): Size => ({ width: height, height: width });

/** Exif's orientations from 5 to 8 show a picture on its side. */
export const oriented = (size: Size, orientation = 1): Size =>
  orientation >= 5 && orientation <= 8 ? onItsSide(size) : size;
