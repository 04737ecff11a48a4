<p>Opening the project…</p>
