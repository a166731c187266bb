import { useQuery } from "@tanstack/react-query";
import { Suspense } from "react";
import { Redirect, Route, Router, Switch } from "wouter";
import { useHashLocation } from "wouter/use-hash-location";
import { AdminsOnly } from "./shell/AdminsOnly";
import { Pending } from "./shell/Pending";
import type { Screen } from "./shell/screen";
import { sessionQuery, UserContext } from "./sign-in/session";
import { SignInPage } from "./sign-in/SignInPage";

const screens = Object.values(import.meta.glob<Screen[]>("./*/screens.tsx", { eager: true, import: "default" })).flat();

export function App() {
  const { data: session, error } = useQuery(sessionQuery);
  if (!session) return <Pending error={error} />;
  const { user } = session;
  if (!user) return <SignInPage session={session} />;
  return (
    <UserContext key={user.id} value={user}>
      <Router hook={useHashLocation}>
        <Suspense fallback={<Pending />}>
          <Switch>
            {user.role !== "admin" && <Route path="/admin/*?" component={AdminsOnly} />}
            {screens.map(({ path, render }) => (
              <Route key={path} path={path}>
                {render}
              </Route>
            ))}
            <Redirect to="/" replace />
          </Switch>
        </Suspense>
      </Router>
    </UserContext>
  );
}
