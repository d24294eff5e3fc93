import { MOUSE, OrthographicCamera, TOUCH } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { centreOf, type Box } from '../../geometry/search/box.js';
import type { Vec2 } from '../../geometry/vector.js';
import { onKeys } from '../dom.js';
import { ZOOM } from '../view.js';

/** In pixels. */
const [STEP, MARGIN_X, MARGIN_Y] = [60, 12, 44];

/** The part of the sheet that is in sight. The controls of three.js move it, and need no WebGL for that. */
export class Viewport {
  private readonly camera = new OrthographicCamera();
  private readonly controls: OrbitControls;
  /** Whether the reader has moved it since it was framed. */
  isMoved = false;

  constructor(
    private readonly element: HTMLElement,
    onMove: () => void,
  ) {
    this.camera.position.z = 1;
    const controls = (this.controls = Object.assign(new OrbitControls(this.camera, element), {
      enableRotate: false,
      zoomToCursor: true,
      zoomSpeed: 2,
      minZoom: 0.01,
      maxZoom: 5000,
      mouseButtons: { LEFT: MOUSE.PAN, MIDDLE: MOUSE.PAN, RIGHT: MOUSE.PAN },
      touches: { ONE: TOUCH.PAN, TWO: TOUCH.DOLLY_PAN },
    }));
    controls.addEventListener('change', () => {
      this.isMoved = true;
      onMove();
    });
    onKeys(element, {
      ArrowLeft: () => controls.pan(STEP, 0),
      ArrowRight: () => controls.pan(-STEP, 0),
      ArrowUp: () => controls.pan(0, STEP),
      ArrowDown: () => controls.pan(0, -STEP),
      '+': () => controls.dollyIn(ZOOM),
      '-': () => controls.dollyOut(ZOOM),
    });
  }

  /** In pixels. */
  get size(): Vec2 {
    return [this.element.clientWidth, this.element.clientHeight];
  }

  /** Pixels to the metre. */
  get zoom(): number {
    return this.camera.zoom;
  }

  toPixels([x, y]: Vec2): Vec2 {
    const { position, zoom, right, top } = this.camera;
    return [right + (x - position.x) * zoom, top - (y - position.y) * zoom];
  }

  fromPixels([x, y]: Vec2): Vec2 {
    const { position, zoom, right, top } = this.camera;
    return [position.x + (x - right) / zoom, position.y - (y - top) / zoom];
  }

  /** Takes the size of its element, and keeps its middle and its zoom. */
  resize(): void {
    const [width, height] = this.size;
    Object.assign(this.camera, { left: -width / 2, right: width / 2, top: height / 2, bottom: -height / 2 });
    this.camera.updateProjectionMatrix();
  }

  frame(box: Box): void {
    const { camera, controls } = this;
    const [[width, height], [x, y]] = [this.size, centreOf(box)];
    const zoomAlong = (axis: 0 | 1, pixels: number): number =>
      Math.max(pixels, 1) / Math.max(box.max[axis] - box.min[axis], 1);
    const margin = Math.min(MARGIN_Y, height / 9);
    camera.zoom = Math.min(zoomAlong(0, width - 2 * MARGIN_X), zoomAlong(1, height - 2 * margin));
    camera.position.set(x, y, 1);
    controls.target.set(x, y, 0);
    this.resize();
    controls.update();
    this.isMoved = false;
  }
}
