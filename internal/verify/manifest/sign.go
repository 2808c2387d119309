package manifest

import (
	"crypto/ed25519"
	"crypto/sha256"
	"crypto/x509"
	"encoding/pem"
	"errors"
	"fmt"
	"os"

	"github.com/tetratester/tetratester/internal/store"
)

const publicKeyBlock = "PUBLIC KEY"

// PrivateKey reads an Ed25519 key in PKCS #8 and PEM.
func PrivateKey(path string) (ed25519.PrivateKey, error) {
	return readKey[ed25519.PrivateKey](path, x509.ParsePKCS8PrivateKey,
		`an unencrypted Ed25519 private key in PEM; make one with "openssl genpkey -algorithm ed25519 -out lab.pem"`)
}

// PublicKey reads an Ed25519 key in PKIX and PEM.
func PublicKey(path string) (ed25519.PublicKey, error) {
	return readKey[ed25519.PublicKey](path, x509.ParsePKIXPublicKey,
		`an Ed25519 public key in PEM, as "openssl pkey -in lab.pem -pubout" prints it`)
}

func readKey[K any](path string, parse func([]byte) (any, error), wanted string) (key K, err error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return key, err
	}
	if block, _ := pem.Decode(text); block != nil {
		parsed, _ := parse(block.Bytes) // Whatever is wrong, the advice is the same.
		if key, ok := parsed.(K); ok {
			return key, nil
		}
	}
	return key, fmt.Errorf("%s is not %s", path, wanted)
}

// Fingerprint is the SHA-256 of a key's 32 bytes, to compare by another channel.
func Fingerprint(key ed25519.PublicKey) string { return fmt.Sprintf("%x", sha256.Sum256(key)) }

// Sign stores a signature of the manifest's bytes, and the key that checks it.
func Sign(dir store.Dir, key ed25519.PrivateKey) error {
	text, err := os.ReadFile(dir.Path(store.ManifestFile))
	if err != nil {
		return err
	}
	public, err := x509.MarshalPKIXPublicKey(key.Public())
	if err != nil {
		return err
	}
	return errors.Join(
		dir.WriteFile(store.SignatureFile, ed25519.Sign(key, text)),
		dir.WriteFile(store.PublicKeyFile, pem.EncodeToMemory(&pem.Block{Type: publicKeyBlock, Bytes: public})))
}

// Signed reports whether the folder has any part of a signature, sound or not.
func Signed(dir store.Dir) bool {
	files, err := dir.Files(store.SignatureFile, store.PublicKeyFile)
	return err != nil || len(files) > 0
}

// Signer checks the signature with a trusted key or, given nil, with the one in
// the folder. It returns the key that it used.
func Signer(dir store.Dir, key ed25519.PublicKey) (ed25519.PublicKey, error) {
	signature, err := os.ReadFile(dir.Path(store.SignatureFile))
	if err != nil {
		return nil, fmt.Errorf("there is no signature: %w", err)
	}
	if key == nil {
		if key, err = PublicKey(dir.Path(store.PublicKeyFile)); err != nil {
			return nil, err
		}
	}
	text, err := os.ReadFile(dir.Path(store.ManifestFile))
	if err != nil {
		return nil, err
	}
	if !ed25519.Verify(key, text, signature) {
		return nil, fmt.Errorf("the key %s did not sign this manifest", Fingerprint(key))
	}
	return key, nil
}
