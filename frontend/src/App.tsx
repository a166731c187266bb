import { Suspense } from "react";
import { Redirect, Route, Router, Switch } from "wouter";
import { useHashLocation } from "wouter/use-hash-location";
import { useToken } from "./api/token";
import { Pending } from "./shell/Pending";
import type { Screen } from "./shell/screen";
import { SignInPage } from "./sign-in/SignInPage";

const screens = Object.values(import.meta.glob<Screen[]>("./*/screens.tsx", { eager: true, import: "default" })).flat();

export function App() {
  const token = useToken();
  if (!token) return <SignInPage />;
  return (
    <Router hook={useHashLocation}>
      <Suspense fallback={<Pending />}>
        <Switch>
          {screens.map(({ path, render }) => (
            <Route key={path} path={path}>
              {render}
            </Route>
          ))}
          <Redirect to="/" replace />
        </Switch>
      </Suspense>
    </Router>
  );
}
