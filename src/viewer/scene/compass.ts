import { Vector3, type Camera } from 'three';
import type { Frame } from '../../geometry/frame.js';

const LENGTH = 22;

/** Turns the drawing of the world's axes with the camera, since findings name places by them. The scene is in `frame`. */
export function turnCompass(compass: Element, camera: Camera, frame: Frame): void {
  const { x, y, z } = frame;
  [...compass.children].forEach((axis, i) => {
    const way = new Vector3(x[i], y[i], z[i]).transformDirection(camera.matrixWorldInverse);
    axis.querySelector('path')!.setAttribute('d', `M0 0L${way.x * LENGTH} ${-way.y * LENGTH}`);
    const label = axis.querySelector('text')!;
    label.setAttribute('transform', `translate(${way.x * (LENGTH + 8)} ${-way.y * (LENGTH + 8)})`);
  });
}
