import {
  AmbientLight,
  DirectionalLight,
  PerspectiveCamera,
  Raycaster,
  Scene,
  Vector2,
  Vector3,
  WebGLRenderer,
} from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import type { Frame } from '../../geometry/frame.js';
import { centreOf, type Box } from '../../geometry/search/box.js';
import { find, onKeys, perFrame } from '../dom.js';
import { ZOOM } from '../view.js';
import { turnCompass } from './compass.js';
import { themeColour } from './theme.js';

const FIELD_OF_VIEW = 28;
const TURN = Math.PI / 18;
const MARGIN = 1.15;
/** In metres. */
const LEAST_RANGE = 2;

/** The canvas, its camera and the ways to move it. It draws only when something has changed. */
export class Stage {
  readonly scene = new Scene();
  private readonly camera = new PerspectiveCamera(FIELD_OF_VIEW);
  private readonly renderer: WebGLRenderer;
  private readonly controls: OrbitControls;
  readonly redraw = perFrame(() => this.draw());

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly sceneFrame: Frame,
  ) {
    this.renderer = new WebGLRenderer({ canvas, antialias: true, preserveDrawingBuffer: true });
    this.camera.up.set(0, 0, 1);
    this.camera.position.set(0.55, -0.8, 0.55);
    this.controls = new OrbitControls(this.camera, canvas);
    this.controls.zoomToCursor = true;
    this.controls.addEventListener('change', this.redraw);
    const sun = new DirectionalLight(0xffffff, 1.5);
    sun.position.set(0.3, -0.6, 1);
    this.scene.add(sun, new AmbientLight(0xffffff, 1.7));
    this.resize();
    new ResizeObserver(() => this.resize()).observe(canvas);
    onKeys(canvas, {
      ArrowLeft: () => this.controls.rotateLeft(-TURN),
      ArrowRight: () => this.controls.rotateLeft(TURN),
      ArrowUp: () => this.controls.rotateUp(-TURN),
      ArrowDown: () => this.controls.rotateUp(TURN),
      '+': () => this.controls.dollyIn(ZOOM),
      '-': () => this.controls.dollyOut(ZOOM),
    });
  }

  /** Moves to where a box just fills the view, from the present direction. */
  frame(box: Box): void {
    const { camera, controls } = this;
    const centre = new Vector3(...centreOf(box));
    const slope = Math.tan((FIELD_OF_VIEW * Math.PI) / 360) / MARGIN;
    const toCamera = camera.quaternion.clone().invert();
    const ends = [box.min, box.max];
    const ranges = ends.flatMap(([a]) =>
      ends.flatMap(([, b]) =>
        ends.map(([, , c]) => {
          const { x, y, z } = new Vector3(a, b, c).sub(centre).applyQuaternion(toCamera);
          return z + Math.max(Math.abs(x) / camera.aspect, Math.abs(y)) / slope;
        }),
      ),
    );
    const back = new Vector3(0, 0, Math.max(...ranges, LEAST_RANGE)).applyQuaternion(camera.quaternion);
    controls.target.copy(centre);
    camera.position.addVectors(centre, back);
    controls.update();
  }

  rayAt(x: number, y: number): Raycaster {
    const { clientWidth, clientHeight } = this.canvas;
    const ray = new Raycaster();
    ray.setFromCamera(new Vector2((2 * x) / clientWidth - 1, 1 - (2 * y) / clientHeight), this.camera);
    return ray;
  }

  private draw(): void {
    const { camera, renderer } = this;
    const range = this.controls.getDistance();
    [camera.near, camera.far] = [range / 50, range * 10 + 1000];
    camera.updateProjectionMatrix();
    renderer.setClearColor(themeColour('stage'));
    renderer.render(this.scene, camera);
    turnCompass(find('.compass'), camera, this.sceneFrame);
  }

  private resize(): void {
    const { clientWidth, clientHeight } = this.canvas;
    if (clientWidth === 0 || clientHeight === 0) return;
    this.renderer.setDrawingBufferSize(clientWidth, clientHeight, Math.min(devicePixelRatio, 2));
    this.camera.aspect = clientWidth / clientHeight;
    // A new size clears the canvas. Drawing in the next frame would leave this one empty.
    this.draw();
  }
}
