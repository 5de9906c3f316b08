import './controls.css';
import type { ButtonHTMLAttributes, JSX } from 'preact';

type ButtonProps = ButtonHTMLAttributes & { variant?: 'plain' | 'primary' | 'quiet' };

export function Button({ variant = 'plain', ...attributes }: ButtonProps): JSX.Element {
  return <button type="button" class={`button ${variant}`} {...attributes} />;
}
