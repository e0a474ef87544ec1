import { createRoot } from "react-dom/client";
import { SignUp } from "./sign-up.jsx";

createRoot(document.querySelector("main")).render(<SignUp />);
