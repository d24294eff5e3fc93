import { Vector3, type Camera } from 'three';

const LENGTH = 22;

/** Turns the drawing of the world's axes with the camera, since findings name places by them. */
export function turnCompass(compass: Element, camera: Camera): void {
  [...compass.children].forEach((axis, i) => {
    const { x, y } = new Vector3().setComponent(i, 1).transformDirection(camera.matrixWorldInverse);
    axis.querySelector('path')!.setAttribute('d', `M0 0L${x * LENGTH} ${-y * LENGTH}`);
    const label = axis.querySelector('text')!;
    label.setAttribute('transform', `translate(${x * (LENGTH + 8)} ${-y * (LENGTH + 8)})`);
  });
}
