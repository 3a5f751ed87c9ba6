CREATE SCHEMA drizzle;
CREATE EXTENSION IF NOT EXISTS pg_trgm WITH SCHEMA public;
CREATE EXTENSION IF NOT EXISTS unaccent WITH SCHEMA public;
CREATE FUNCTION public.fold(value text) RETURNS text
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN lower(public.unaccent('public.unaccent'::regdictionary, value));
CREATE TABLE drizzle.__drizzle_migrations (
    id integer NOT NULL,
    hash text NOT NULL,
    created_at bigint
);
CREATE SEQUENCE drizzle.__drizzle_migrations_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE drizzle.__drizzle_migrations_id_seq OWNED BY drizzle.__drizzle_migrations.id;
CREATE TABLE public.auth_migrations (
    version integer NOT NULL
);
CREATE TABLE public.auth_sessions (
    id text NOT NULL,
    subject text NOT NULL,
    sid text,
    sealed text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    last_seen_at timestamp with time zone NOT NULL,
    locked_by uuid,
    locked_at timestamp with time zone
);
CREATE TABLE public.invoices (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    seq bigint NOT NULL,
    issuer text NOT NULL,
    subject text NOT NULL,
    customer text NOT NULL,
    lines jsonb NOT NULL,
    total_cents bigint NOT NULL,
    status text DEFAULT 'pending'::text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    paid_at timestamp with time zone,
    idempotency_key text
);
ALTER TABLE public.invoices ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.invoices_seq_seq
    START WITH 1001
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.orders (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    seq bigint NOT NULL,
    issuer text NOT NULL,
    subject text NOT NULL,
    title text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE public.orders ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.orders_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.products (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    seq bigint NOT NULL,
    name text NOT NULL,
    description text DEFAULT ''::text NOT NULL,
    price_cents integer NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    folded_name text GENERATED ALWAYS AS (public.fold(name)) STORED
);
ALTER TABLE public.products ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.products_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
ALTER TABLE ONLY drizzle.__drizzle_migrations ALTER COLUMN id SET DEFAULT nextval('drizzle.__drizzle_migrations_id_seq'::regclass);
INSERT INTO drizzle.__drizzle_migrations VALUES (1, '37081e8aa79063058fe93fe830bdbf5db96b880cbd0746797cc3883f0f541360', 1797849412686);
INSERT INTO drizzle.__drizzle_migrations VALUES (2, '101cf7a2bb7be07b8936bb1fa3f0bc9341d83ba6e04ebeb88e2ccd175ecde5f9', 1797849422005);
INSERT INTO drizzle.__drizzle_migrations VALUES (3, '6dee0a471e2621dce682b70bdc190ade171a1966acc052c4a1bf90c1f8123ea2', 1797900000000);
INSERT INTO public.auth_migrations VALUES (0);
INSERT INTO public.auth_sessions VALUES ('B1oVSRr97HDmPHjq_v5eQm9Lf5CD10Z9TJhBoEPm43g', 'SZFeDX1LQC4wF9AQvBwOg8rGx5fWwW5mNA_jJoaTpqE', NULL, 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..cOSAPVqWd4VmcTZA.mwynAxIIiV-0m8Gwrzs3SGdeMEdSbQj8ie3bl467BqDHQTp9fJ1-Ks77lZ2s2zEsQQ4YJG8PHlyQg2jTVxqbix-A1oPL4ylAuo-NuPbzKJYxlFh1rOYQupnU3tEX-Zpq3nOjF4iwEG2jA5bPHuM8uYhLE89mGDskXoVHMYcMofqIQRpM2rdhMTt765ulHRvjfb5pgJ5o0NBDMgmY5Qz6nBB4qnrygnfiTuAVl6lypVp7gIaPGcUERBtPXvIkgYoW3wkgsLQek0NBNfOWFbESC3dJKtFwZZNKpy8yMeivzqHSTzHeIzFzKriY6P21YgzMy346WrSPjzs74QL1ed3fhT_OGKS_fPShRCkq8ItviR8eknHtVy5stYuNRAMKzn8KYeNaaATsvAFSxRO_75bvDOLaSBAONxatvH-sz1GiENrHB0ICWxri4rkzcmSvx9W7_u6BP2d-gV9NSkWK13x_g3gsc7HMxj9ZpmBXs2k3vamqcCsQmmK3TXxfcsv80nSL-MZHBwIMXDsQ9Q4ryx1_EARwUEmZuZxy7elgSMhgEhgf9CbTtJf-zdYOoBKg4WnyScDzcsAjO4Tdc21MDVt4wscI1h06Pi9D58h4LcWPNGzANweLMH8CJgnRRYdWTiT-g1-fspbZ-T53kcx2q6NHu8-rEdtXV7Up1aaNuEj2pUgLCQ2JmXAVH1xdLNLhFSGlKcRlAGVFxiYT46KVkmMFk0k6LpVO487DF3cv0M1MWwHFG_emD1h-FaJBWdFTtyGYvBR_TM3CyBPNuG0lcZMH63jg9ShhEXAouK-QIj5jqBY-7lpMbSG_JqYxLMovcDh0-x9-9dEfaFq2qt6oMNN_uk3mxCe_RXiMvpj16M2vTMBz1HMMZi3yQHcY6DJRpHhK3gjR3CZ2Ojt6Nyw6pWGkn3bUTbEzYsgOlU4TXRmFebuC5SN5YziXGSE4UfmlypoE60_JQQ.8Sg2wPXp-lNa6wpEGaek9Q', '2026-01-01 00:00:00+00', '2026-01-01 00:00:00+00', NULL, NULL);
INSERT INTO public.invoices OVERRIDING SYSTEM VALUE VALUES ('486b9ec2-ba90-4314-8215-6356e3c55a39', 1001, 'http://127.0.0.1:32905', 'ann', 'Harbour Café', '[{"quantity": 2, "description": "Mug", "unitPriceCents": 1250}]', 2500, 'paid', '2026-12-23 19:22:14.160461+00', '2026-12-23 19:22:14.198007+00', 'key-1');
INSERT INTO public.invoices OVERRIDING SYSTEM VALUE VALUES ('96e76614-2e3b-4d7e-a875-ef46940d4748', 1002, 'http://127.0.0.1:32905', 'billing-job', 'Harbour Café', '[{"quantity": 2, "description": "Mug", "unitPriceCents": 1250}]', 2500, 'pending', '2026-12-23 19:22:14.250928+00', NULL, 'key-1');
INSERT INTO public.invoices OVERRIDING SYSTEM VALUE VALUES ('0a1e04e7-1efc-4030-b573-4263e16eb336', 1003, 'http://127.0.0.1:32905', 'sync-job', 'Harbour Café', '[{"quantity": 2, "description": "Mug", "unitPriceCents": 1250}]', 2500, 'pending', '2026-12-23 19:22:14.30751+00', NULL, 'key-1');
INSERT INTO public.orders OVERRIDING SYSTEM VALUE VALUES ('ac85db20-7e1a-47cb-bc16-83620c1faa05', 1, 'http://127.0.0.1:32905', 'ann', 'A first item', '2026-12-23 19:22:14.409885+00');
INSERT INTO public.products OVERRIDING SYSTEM VALUE VALUES ('23d00827-b9fb-4986-9d2a-84c76c57732f', 1, 'Crème brûlée dishes', 'Four ramekins.', 2800, '2026-12-23 19:22:13.909607+00', DEFAULT);
SELECT pg_catalog.setval('drizzle.__drizzle_migrations_id_seq', 3, true);
SELECT pg_catalog.setval('public.invoices_seq_seq', 1003, true);
SELECT pg_catalog.setval('public.orders_seq_seq', 1, true);
SELECT pg_catalog.setval('public.products_seq_seq', 1, true);
ALTER TABLE ONLY drizzle.__drizzle_migrations
    ADD CONSTRAINT __drizzle_migrations_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.auth_migrations
    ADD CONSTRAINT auth_migrations_pkey PRIMARY KEY (version);
ALTER TABLE ONLY public.auth_sessions
    ADD CONSTRAINT auth_sessions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.invoices
    ADD CONSTRAINT invoices_idempotency UNIQUE (issuer, subject, idempotency_key);
ALTER TABLE ONLY public.invoices
    ADD CONSTRAINT invoices_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.invoices
    ADD CONSTRAINT invoices_seq_unique UNIQUE (seq);
ALTER TABLE ONLY public.orders
    ADD CONSTRAINT orders_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.products
    ADD CONSTRAINT products_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.products
    ADD CONSTRAINT products_seq_unique UNIQUE (seq);
CREATE INDEX auth_sessions_sid_idx ON public.auth_sessions USING btree (sid);
CREATE INDEX auth_sessions_subject_idx ON public.auth_sessions USING btree (subject);
CREATE INDEX invoices_by_owner ON public.invoices USING btree (subject, issuer, seq);
CREATE INDEX invoices_by_owner_and_status ON public.invoices USING btree (subject, issuer, status, seq);
CREATE INDEX invoices_by_status ON public.invoices USING btree (status, seq);
CREATE INDEX orders_by_owner ON public.orders USING btree (subject, issuer, seq);
CREATE INDEX products_search ON public.products USING gin (folded_name public.gin_trgm_ops);
