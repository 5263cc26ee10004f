export function ChartCard(props: { name: string; detail: string; picture: string; onOpen: () => void }) {
  return (
    <button type="button" className="card" onClick={props.onOpen}>
      <img src={props.picture} alt="" />
      <strong>{props.name}</strong>
      <span className="muted">{props.detail}</span>
    </button>
  );
}
