import { ImageUp, Lock } from 'lucide-react';
import { openSample } from '../features/projects/actions.ts';
import { showFilePicker } from '../features/projects/file-picker.ts';
import { RecentProjects } from '../features/projects/RecentProjects.tsx';
import doseResponse from '../samples/dose-response.png';
import powerLaw from '../samples/power-law.png';
import timeCourse from '../samples/time-course.png';
import { Button } from '../ui/Button.tsx';
import { ChartCard } from '../ui/ChartCard.tsx';
import './start.css';

const SAMPLES = [
  { name: 'Time course', detail: 'Linear axes, two series', url: timeCourse },
  { name: 'Dose response', detail: 'Log X axis', url: doseResponse },
  { name: 'Noise spectrum', detail: 'Log X and Y axes', url: powerLaw },
];

export function StartScreen() {
  return (
    <main className="start">
      <div className="start-column">
        <div className="welcome">
          <h2>Get the numbers out of a chart</h2>
          <p className="muted">
            Plotsnap reads the axes, finds the series, snaps them to the X values you want, and exports a CSV.
          </p>
        </div>
        <div className="drop-zone">
          <ImageUp size={34} strokeWidth={1.5} aria-hidden />
          <Button look="primary" onClick={() => showFilePicker()}>
            Choose a chart or project
          </Button>
          <p className="muted">or drop it here, or paste a screenshot</p>
          <p className="muted">Images, whole papers as PDF, SVG, folders, and WebPlotDigitizer or Engauge projects</p>
          <p className="privacy muted">
            <Lock size={13} aria-hidden /> No account. Your image never leaves this computer.
          </p>
        </div>
        <RecentProjects />
        <section className="stack">
          <h3>Try a sample</h3>
          <ul className="cards">
            {SAMPLES.map(({ name, detail, url }) => (
              <li key={name}>
                <ChartCard name={name} detail={detail} picture={url} onOpen={() => void openSample(name, url)} />
              </li>
            ))}
          </ul>
        </section>
        <a className="muted notices-link" href="third-party-notices.txt" target="_blank" rel="noreferrer">
          Licences and third-party notices
        </a>
      </div>
    </main>
  );
}
