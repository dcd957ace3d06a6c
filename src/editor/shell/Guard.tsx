import { Component, type ReactNode, Suspense } from "react";
import { messageOf } from "../../xml/inputError";
import { Button } from "../ui/Button";
import { EmptyState } from "../ui/blocks";

interface GuardProps {
  /** Completes "The … stopped working". */
  readonly name: string;
  readonly children: ReactNode;
}

/** Keeps one panel's crash, or its loading, from the rest of the page. */
export class Guard extends Component<GuardProps, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.failure === undefined) return <Suspense>{this.props.children}</Suspense>;
    return (
      <EmptyState title={`The ${this.props.name} stopped working`}>
        <p role="alert">Your scenario is unharmed, and Save and Undo still work. ({this.state.failure})</p>
        <Button onClick={() => this.setState({ failure: undefined })}>Try again</Button>
      </EmptyState>
    );
  }
}
