import { render } from "preact";
import "./page/theme.css";
import "./page/page.css";
import { Page } from "./page/page.tsx";

render(<Page />, document.getElementById("page") as HTMLElement);
