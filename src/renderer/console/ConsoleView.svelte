<section aria-label="API console"></section>
