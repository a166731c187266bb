import { Link, useLocation } from "wouter";
import { useUser } from "../sign-in/session";
import classes from "./Page.module.css";

const PLACES = [
  { label: "Farms", href: "/dashboard", covers: /^\/dashboard/ },
  { label: "Designs", href: "/", covers: /^\/($|designs|projects)/ },
  { label: "Queue", href: "/queue", covers: /^\/queue/ },
];
const ADMIN = { label: "Admin", href: "/admin", covers: /^\/admin/ };

export function Navigation() {
  const [path] = useLocation();
  const places = useUser().role === "admin" ? [...PLACES, ADMIN] : PLACES;
  return (
    <nav className={classes.navigation} aria-label="Main">
      {places.map(({ label, href, covers }) => (
        <Link key={href} href={href} className={classes.place} aria-current={covers.test(path) || undefined}>
          {label}
        </Link>
      ))}
    </nav>
  );
}
